.R1
database lines.ref
sort A+D
sort-adjacent-labels
.R2
.TL
Where a Line Should End
.AU
The tsroff project
.AB
A formatter must choose where each line ends.
This note compares two ways of choosing,
and shows how a paper cites its sources.
.AE
.NH
One line at a time
.PP
The first troff
.[
ossanna troff
.]
fills a line with as many words as fit, and never looks back.
The whole method is a loop:
.P1
for each word
	if it does not fit
		print the line
	add the word
.P2
It needs memory for one line only,
which mattered on the machines of its day.
The programs that grew around it, for equations
.[
kernighan cherry
.]
and for references,
.[
lesk inverted
.]
are filters, and know nothing of lines at all.
.NH
A paragraph at a time
.PP
A word that just fits on one line can leave the next one very loose.
The cure is to weigh all the breaks of a paragraph together,
with hyphens that a table of patterns proposes.
.[
liang
.]
.[
knuth plass
.]
On a terminal, where a space is a whole column or nothing,
the gain shows mostly in the evenness of a ragged edge.
.[
$LIST$
.]
