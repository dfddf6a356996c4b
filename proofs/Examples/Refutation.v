(** The checker of refutations accepts something, so its theorem does not hold vacuously. *)
From Latcert Require Import Examples.Quoted.

(** The kernel of (2 4) has the vector (2, -1), which (4, -2) does not span. *)
Example missing_solution_accepts : accepted "{'format': 'latcert', 'version': 1,
  'kind': 'refutation', 'ring': 'Z', 'problem': {'A': [['2', '4']]},
  'answer': {'refuted': {'says': 'kernel', 'basis': [['4', '-2']]}},
  'witness': {'fault': {'method': 'missing', 'solution': ['2', '-1'], 'separator': ['0', '1'],
    'modulus': '2'}}}".
Proof. by vm_compute. Qed.

(** Modulo 8, the Smith form of (4 0) is not zero. *)
Example factors_accept : accepted "{'format': 'latcert', 'version': 1,
  'kind': 'refutation', 'ring': 'Z/8', 'problem': {'A': [['4', '0']]},
  'answer': {'refuted': {'says': 'snf', 'form': [['0', '0']]}},
  'witness': {'fault': {'method': 'factors', 'stated_has_more': true, 'g': '4', 'p': '2',
    'M': [['1', '0'], ['0', '1']], 'G': [['1', '0'], ['0', '1']],
    'X': [['0'], ['4']], 'Y': [['0', '1']], 'C': [['1'], ['0']]}}}".
Proof. by vm_compute. Qed.
