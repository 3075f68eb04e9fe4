.\" A memorandum in mm. Try: tsroff samples/gauge.mm | less
.ND "March 4, 2024"
.TL
Moving the tide gauge to the north pier
.AF "Harbour Office"
.AU "Survey Team" ST Quay 12
.AU "Works Team" WT Yard 7
.AS
The gauge on the south pier now stands dry at the lowest tides.
We propose to move it to the north pier,
and to run both gauges for a month so that the record has no gap.
.AE
.MT "MEMORANDUM FOR THE BOARD"
.PF "''Tide gauge''"
.nr Cl 3
.H 1 "The problem"
Sand has been filling the south basin since the breakwater was lengthened.\*(Rf
.RS
Survey Team,
.I "Soundings of the south basin" ,
Harbour Office, 2023.
.RF
At a low spring tide the water leaves the foot of the stilling well,\*F
.FS
A stilling well is an upright pipe with a small hole near its foot.
It lets the tide in and keeps the waves out.
.FE
and the gauge draws a flat line until it returns.
.P
The hours lost have doubled each year.
.TB "Hours with no reading"
.TS
center;
l r r.
Year	Hours	Longest
_
2021	11	0:40
2022	23	1:05
2023	49	1:50
.TE
.H 1 "What we propose"
.H 2 "The site"
The north pier has three things in its favour:
.BL
.LI
two metres of water at the lowest tide;
.LI
a rock bed, which does not settle;
.LI
power and a telephone line in the pilots' hut.
.LE
.H 2 "The work"
.AL
.LI
Fix a new well to the pier.
.LI
Level it from the bench mark on the customs house.
.LI
Run both gauges for one lunar month, and compare them:
.DS I
compare south.log north.log
.DE
.LI
Take down the old gauge.
.LE
.H 3 Cost.
The well and its brackets are in store, so the only cost is labour.
.VL 12
.LI Divers
Two days, at slack water.
.LI Surveyors
One day at each end of the month.
.LE
.FC "For the two teams,"
.SG
.NS
Harbour Master
Pilots' Office
.NE
.TC
