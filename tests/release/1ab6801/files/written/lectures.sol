Optics Hall 0 0
Optics Hall 1 1
Waves Lab 0 1
Waves Lab 0 2
Acids Hall 0 1
Acids Hall 0 2
Acids Hall 1 0
