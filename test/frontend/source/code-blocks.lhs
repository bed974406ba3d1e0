RUN: %verify %s
Errors keep their lines.
\begin{code}
module T where
\end{code}
This is not code.
\begin{code}
x = missing -- error: not-in-scope
\end{code}
