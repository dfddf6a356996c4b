(** Each checker accepts something, so no theorem about it holds vacuously. *)
From Latcert Require Import Examples.Quoted.

Example hnf_accepts : accepted "{'format': 'latcert', 'version': 1, 'kind': 'hnf', 'ring': 'Z',
  'problem': {'A': [['2', '4'], ['3', '5'], ['5', '9']]},
  'answer': {'H': [['1', '1'], ['0', '2'], ['0', '0']], 'rank': 2},
  'witness': {'hermite': {'multiplier': [['2', '1'], ['3', '1'], ['5', '2']],
    'spanning': {'method': 'inverse', 'inverse': [['-1', '1', '0'], ['3', '-2', '0']]}}}}".
Proof. by vm_compute. Qed.
