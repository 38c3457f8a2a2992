include "fzn_cumulative.mzn";
include "fzn_disjunctive_strict.mzn";

% A task that takes no time may lie inside another. The strict form forbids that, and a resource of one allows it.
predicate fzn_disjunctive(array[int] of var int: s, array[int] of var int: d) =
  let {
    array[int] of int: lasting = [i | i in index_set(d) where lb(d[i]) > 0];
  } in
  fzn_disjunctive_strict([s[i] | i in lasting], [d[i] | i in lasting]) /\
  if forall(i in index_set(d))(lb(d[i]) > 0 \/ (lb(d[i]) = 0 /\ ub(d[i]) = 0)) then
    true
  else
    fzn_cumulative(s, d, [1 | i in index_set(d)], 1)
  endif;
