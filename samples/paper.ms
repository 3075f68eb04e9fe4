.TL
How Full Should a Buffer Be?
.AU
The tsroff project
.AB
A queue between a producer and a consumer evens out their speeds.
We work out how long it grows, and how many places it needs
so that hardly any work is turned away.
.AE
.EQ
delim $$
.EN
.NH
The model
.PP
Jobs arrive at random, $lambda$ of them in a second,
and wait in a buffer for one worker, who can finish $mu$ in a second.
A job that finds the buffer full is dropped, as Figure 1 shows.
.KS
.PS
ellipse "source"
arrow "$lambda$" above
B: box "buffer"
arrow
box "worker"
arrow "$mu$" above
ellipse "sink"
arrow dashed down 0.7 from B.s " full" ljust
box "dropped" with .n at last arrow.end
.PE
.ce
Figure 1. A buffer between a source and a worker.
.KE
.NH
The length of the queue
.PP
Call the load $rho = lambda / mu$.
If the buffer has no end and $rho < 1$,
the chance of finding $n$ jobs in the system is $rho sup n (1 - rho )$,
so their mean number is
.EQ (1)
L = sum from {n = 0} to inf n (1 - rho ) rho sup n = rho over {1 - rho}
.EN
At half load that is one job. At nine tenths it is nine.
.NH
The size of the buffer
.PP
With room for only $K$ jobs, the share that is dropped is
.EQ (2)
P = left { matrix {
  ccol { {(1 - rho ) rho sup K} over {1 - rho sup {K + 1}} above 1 over {K + 1} }
  lcol { roman "if" ~ rho != 1 above roman "if" ~ rho = 1 }
}
.EN
At a load of 0.8, a system that holds 24 jobs drops fewer than one in a thousand.
At full load the same promise takes a thousand places,
so a faster worker is cheaper than a longer buffer.
