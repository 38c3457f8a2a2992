<?xml version="1.0" encoding="UTF-8"?>
<problem name="small" nrDays="2" slotsPerDay="288" nrWeeks="2">
<optimization time="2" room="3" distribution="5" student="100"/>
<rooms><room id="1"><travel room="2" value="3"/></room>
<room id="2"><unavailable days="01" start="0" length="288" weeks="01"/></room></rooms>
<courses><course id="1"><config id="1"><subpart id="1">
<class id="talk" limit="2"><room id="1" penalty="1"/>
<time days="10" start="100" length="10" weeks="10" penalty="0"/></class></subpart><subpart id="2">
<class id="lab" limit="1" parent="talk"><room id="2" penalty="0"/>
<time days="10" start="112" length="10" weeks="11" penalty="0"/>
<time days="10" start="113" length="10" weeks="11" penalty="4"/>
<time days="01" start="113" length="10" weeks="11" penalty="0"/></class></subpart></config></course></courses>
<distributions><distribution type="MaxDayLoad(15)" penalty="3"><class id="lab"/><class id="talk"/></distribution></distributions>
<students><student id="ana"><course id="1"/></student></students>
</problem>
