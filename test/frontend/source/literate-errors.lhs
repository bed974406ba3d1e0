RUN: %verify %s

> module T where
x = 1 -- error: literate

\begin{code}
y = 2
\end{code}
