"""The way from a problem to a result.

1. `solve` is the way in. It keeps the time limit, and asks `rounding` whether the answer hinges on
   the last digits of the data.
2. `method` sends an integer program to `integer`, whose branch and bound solves many LPs, and an LP
   to `linear`.
3. `linear` has `prepared` propose outcomes, until the checker accepts the certificate of one. For a
   very tall or wide LP, `sifting` does that with a few of its rows or columns at a time.
4. `prepared` pivots exactly if the LP is small, or if floats are not wanted. Otherwise `guided`
   asks the guessers of `exactlp.guide` for a basis, and `repair` evaluates each exactly.
5. `result` holds the accepted certificate, and gives its numbers as Fractions by name.

No step before the checker is trusted, so a bad guess costs time and nothing else.
"""
