<?xml version="1.0" encoding="UTF-8"?>
<solution name="small" technique="Horario">
  <class id="talk" days="10" start="100" weeks="10" room="1">
    <student id="ana"/>
  </class>
  <class id="lab" days="10" start="113" weeks="11" room="2">
    <student id="ana"/>
  </class>
</solution>
