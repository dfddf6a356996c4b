(** Each sparse checker accepts something, so no theorem about it holds vacuously. *)
From Latcert Require Import Examples.Quoted.

Example sparse_snf_accepts : accepted "{'format': 'latcert', 'version': 1, 'kind': 'sparse-snf',
  'ring': 'Z',
  'problem': {'A': {'rows': 2, 'columns': 3,
    'entries': [[0, 0, '2'], [0, 1, '4'], [1, 0, '2'], [1, 1, '10']]}},
  'answer': {'invariants': ['2', '6'], 'rank': 2},
  'witness': {'elimination': {'transposed': false,
    'rounds': [{'divisor': '2', 'operations': [[1, 0, '-1']], 'pivots': [[0, 0]]}],
    'core': {'rows': [1], 'columns': [1], 'matrix': [['3']], 'invariants': ['3'],
      'smith': {'transposed': false, 'reductions': []}}}}}".
Proof. by vm_compute. Qed.

Example sparse_group_accepts : accepted "{'format': 'latcert', 'version': 1, 'kind': 'sparse-group',
  'ring': 'Z',
  'problem': {'A': [['1', '2', '0'], ['0', '3', '0']]},
  'answer': {'torsion': ['3'], 'free_rank': 1,
    'generators': [['0', '1', '0'], ['0', '0', '1']], 'map': [['1', '0'], ['1', '0'], ['0', '1']]},
  'witness': {'elimination': {'transposed': false,
    'rounds': [{'divisor': '1', 'operations': [], 'pivots': [[0, 0]]}],
    'core': {'rows': [1], 'columns': [1], 'matrix': [['3']], 'invariants': ['3'],
      'smith': {'transposed': false, 'reductions': []}}}}}".
Proof. by vm_compute. Qed.

(** The Klein bottle, with one vertex, two edges and one face. *)
Example homology_accepts : accepted "{'format': 'latcert', 'version': 1, 'kind': 'homology',
  'ring': 'Z',
  'problem': {'boundaries': [[['0'], ['0']], [['2', '0']]]},
  'answer': {'homology': [{'torsion': [], 'free_rank': 1}, {'torsion': ['2'], 'free_rank': 1},
    {'torsion': [], 'free_rank': 0}]},
  'witness': {'eliminations': [
    {'transposed': false, 'rounds': [],
     'core': {'rows': [], 'columns': [], 'matrix': {'rows': 0, 'columns': 0, 'entries': []},
       'invariants': [], 'smith': {'transposed': false, 'reductions': []}}},
    {'transposed': false, 'rounds': [],
     'core': {'rows': [0], 'columns': [0], 'matrix': [['2']], 'invariants': ['2'],
       'smith': {'transposed': false, 'reductions': []}}}]}}".
Proof. by vm_compute. Qed.
