% `next` has a row for each state from 1, and a column for each symbol. State 0 rejects.
predicate horario_regular(array[int] of var int: x, array[int] of int: symbols, array[int] of int: next, int: start,
                          set of int: accepting);
