(** Each checker accepts something, so no theorem about it holds vacuously. *)
From Latcert Require Import Examples.Quoted.

Example symplectic_classify_accepts_no : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-classify', 'ring':'Z/4', 'problem': {'A':
  [['1','0','0','0'], ['0','2','1','0']], 'layout':'interleaved'}, 'answer': {'isotropic':false,
  'coisotropic':false, 'symplectic':false, 'lagrangian':false, 'nearly_symplectic':false},
  'witness': {'frame': {'basis': [['1','0','0','0'], ['0','2','1','0'], ['0','3','0','0'],
  ['0','0','0','1']], 'dual': [['0','1','0','0'], ['0','0','0','1'], ['1','0','0','2'],
  ['0','0','3','0']], 'divisors': ['1','1','4','4'], 'coefficients': [['1','0'], ['0','1'],
  ['0','0'], ['0','0']]}, 'noncommuting': [0,1], 'outside': [['1','0','0','2'], ['0','0','3','0']],
  'radical': ['2','0','0','0'], 'obstruction': {'alpha':'1', 'beta':'1', 'g':'2', 'h':'2', 'xy':
  [['0','2','1','0'], ['1','0','0','0']], 'uw': [['0','0','1','0'], ['1','0','0','2']], 'quotients':
  [['0','3','0','0'], ['0','0','0','3']]}}}".
Proof. by vm_compute. Qed.

Example symplectic_classify_accepts_lagrangian : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-classify', 'ring':'Z/4', 'problem': {'A':
  [['2','0'], ['0','2']], 'layout':'interleaved'}, 'answer': {'isotropic':true, 'coisotropic':true,
  'symplectic':false, 'lagrangian':true, 'nearly_symplectic':true, 'lagrangian_type': ['2'],
  'code_dimension':'1', 'logical_group': {'torsion': [], 'free_rank':0}}, 'witness': {'frame':
  {'basis': [['1','0'], ['0','1']], 'dual': [['0','1'], ['3','0']], 'divisors': ['2','2'],
  'coefficients': [['1','0'], ['0','1']]}, 'logical': {'operators': {'rows':0, 'columns':2,
  'entries': []}, 'coordinates': [[], []]}, 'radical': ['2','0'], 'diagonalization': {'basis':
  [['1','0'], ['0','1']], 'diagonal': ['2','2']}}}".
Proof. by vm_compute. Qed.

Example symplectic_classify_accepts_symplectic : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-classify', 'ring':'Z/6', 'problem': {'A':
  [['3','0'], ['0','3']], 'layout':'interleaved'}, 'answer': {'isotropic':false,
  'coisotropic':false, 'symplectic':true, 'lagrangian':false, 'nearly_symplectic':true}, 'witness':
  {'frame': {'basis': [['1','0'], ['0','1']], 'dual': [['0','1'], ['5','0']], 'divisors': ['3','3'],
  'coefficients': [['1','0'], ['0','1']]}, 'noncommuting': [0,1], 'outside': [['0','2'], ['4','0']],
  'projector': [['3','0'], ['0','3']], 'diagonalization': {'basis': [['1','0'], ['0','1']],
  'diagonal': ['3','3']}}}".
Proof. by vm_compute. Qed.

Example symplectic_orthogonal_accepts : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-orthogonal', 'ring':'Z/4', 'problem': {'A':
  [['1','0','0','0'], ['0','2','1','0']], 'layout':'xz'}, 'answer': {'basis': [['2','0','0','1'],
  ['0','1','0','0'], ['0','0','0','2']]}, 'witness': {'kernel': {'multiplier': [['0','2'],
  ['0','0'], ['1','0'], ['0','3']]}}}".
Proof. by vm_compute. Qed.

Example symplectic_extend_accepts : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-extend', 'ring':'Z/4', 'problem': {'A':
  [['2','0']], 'layout':'interleaved'}, 'answer': {'basis': [['1','0']]}, 'witness': {'kernel':
  {'multiplier': [['0'], ['1']]}}}".
Proof. by vm_compute. Qed.

Example symplectic_code_accepts : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-code', 'ring':'Z/18', 'problem': {'A':
  [['6','0'], ['0','6']], 'layout':'interleaved'}, 'answer': {'code_dimension':'2', 'logical_group':
  {'torsion': ['2','2'], 'free_rank':0}, 'logical_operators': [['9','0'], ['0','9']]}, 'witness':
  {'frame': {'basis': [['1','0'], ['0','1']], 'dual': [['0','1'], ['17','0']], 'divisors':
  ['6','6'], 'coefficients': [['1','0'], ['0','1']]}, 'coordinates': [['0','1'], ['1','0']]}}".
Proof. by vm_compute. Qed.

Example symplectic_lagrangian_accepts : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-lagrangian', 'ring':'Z/18', 'problem': {'A':
  [['2','0'], ['0','9']], 'layout':'interleaved'}, 'answer': {'lagrangian_type': ['1'], 'diagonal':
  ['1','18'], 'basis': [['2','9'], ['9','14']]}, 'witness': {'frame': {'basis': [['2','9'],
  ['17','14']], 'dual': [['17','14'], ['16','9']], 'divisors': ['1','18'], 'coefficients':
  [['1','9'], ['0','0']]}}}".
Proof. by vm_compute. Qed.

Example symplectic_gram_accepts : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-gram', 'ring':'Z/4', 'problem': {'A':
  [['1','0','0','0'], ['0','2','1','0']], 'layout':'interleaved'}, 'answer': {'gram': [['0','2'],
  ['2','0']]}, 'witness': {}}".
Proof. by vm_compute. Qed.

Example symplectic_gram_fringe_accepts : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-gram-fringe', 'ring':'Z/4', 'problem': {'A':
  [['0','1'], ['3','0']], 'levels': [0,1]}, 'answer': {'prime':'2', 'exponent':2, 'scalar_fringe':1,
  'good':true, 'nice':true}, 'witness': {
  'primality': [[]]}}".
Proof. by vm_compute. Qed.

Example symplectic_fringe_accepts : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-fringe', 'ring':'Z/12', 'problem': {'A':
  [['2','3']], 'layout':'interleaved'}, 'answer': {'factors': [{'prime':'2', 'exponent':2, 'vectors':
  [['2','3'], ['3','3']], 'levels': [0,2], 'gram': [['0','1'], ['3','0']], 'scalar_fringe':2,
  'good':true, 'nice':true}, {'prime':'3', 'exponent':1, 'vectors': [['2','0'], ['2','2']], 'levels':
  [0,1], 'gram': [['0','1'], ['2','0']], 'scalar_fringe':1, 'good':true, 'nice':true}]}, 'witness':
  {'frames': [{'basis': [['2','3'], ['3','3']], 'dual': [['3','3'], ['2','1']], 'divisors':
  ['1','4'], 'coefficients': [['1'], ['0']]}, {'basis': [['2','0'], ['2','2']], 'dual': [['2','2'],
  ['1','0']], 'divisors': ['1','3'], 'coefficients': [['1'], ['0']]}],
  'primality': [[], []]}}".
Proof. by vm_compute. Qed.

Example symplectic_diagonalize_accepts : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-diagonalize', 'ring':'Z/12', 'problem':
  {'A': [['2','3']], 'layout':'interleaved'}, 'answer': {'nearly_symplectic':true, 'diagonal':
  ['1','12'], 'basis': [['2','3'], ['11','11']]}, 'witness': {'frame': {'basis': [['2','3'],
  ['11','11']], 'dual': [['11','11'], ['10','9']], 'divisors': ['1','12'], 'coefficients': [['1'],
  ['0']]}}}".
Proof. by vm_compute. Qed.

Example symplectic_diagonalize_accepts_no : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-diagonalize', 'ring':'Z/4', 'problem': {'A':
  [['1','0','0','0'], ['0','2','1','0']], 'layout':'interleaved'}, 'answer':
  {'nearly_symplectic':false, 'fringe': {'prime':'2', 'exponent':2, 'vectors': [['1','0','0','0'],
  ['0','2','1','0'], ['0','3','0','0'], ['0','0','0','1']], 'levels': [0,0,2,2], 'gram':
  [['0','2','3','0'], ['2','0','0','1'], ['1','0','0','0'], ['0','3','0','0']], 'scalar_fringe':2,
  'good':false, 'nice':false}, 'obstruction': {'alpha':'1', 'beta':'1', 'g':'2', 'h':'2', 'xy':
  [['0','2','1','0'], ['1','0','0','0']], 'uw': [['0','0','1','0'], ['1','0','0','2']], 'quotients':
  [['0','3','0','0'], ['0','0','0','3']]}}, 'witness': {'frame': {'basis': [['1','0','0','0'],
  ['0','2','1','0'], ['0','3','0','0'], ['0','0','0','1']], 'dual': [['0','1','0','0'],
  ['0','0','0','1'], ['1','0','0','2'], ['0','0','3','0']], 'divisors': ['1','1','4','4'],
  'coefficients': [['1','0'], ['0','1'], ['0','0'], ['0','0']]}, 'fringe_frame': {'basis':
  [['1','0','0','0'], ['0','2','1','0'], ['0','3','0','0'], ['0','0','0','1']], 'dual':
  [['0','1','0','0'], ['0','0','0','1'], ['1','0','0','2'], ['0','0','3','0']], 'divisors':
  ['1','1','4','4'], 'coefficients': [['1','0'], ['0','1'], ['0','0'], ['0','0']]},
  'primality': [[]]}}".
Proof. by vm_compute. Qed.

Example symplectic_substep_accepts : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-substep', 'ring':'Z/12', 'problem': {'A':
  [['4','6','8','9']], 'step':1}, 'answer': {'S': [['7','0','0','0'], ['11','7','7','7'],
  ['11','0','1','0'], ['1','0','0','1']], 'image': ['4','1','4','1']}, 'witness': {}}".
Proof. by vm_compute. Qed.

Example symplectic_triangular_accepts : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-triangularize', 'ring':'Z/6', 'problem':
  {'A': [['2','0','0','0'], ['0','0','3','0']]}, 'answer': {'triangularizable':true, 'S':
  [['1','3','3','3'], ['0','4','0','3'], ['0','3','4','3'], ['3','0','0','1']]}, 'witness': {}}".
Proof. by vm_compute. Qed.

Example symplectic_triangular_accepts_no : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-triangularize', 'ring':'Z/4', 'problem':
  {'A': [['1','0','0','0'], ['0','2','1','0']]}, 'answer': {'triangularizable':false}, 'witness':
  {'scale':'2', 'coefficients': [['2','0'], ['0','2']]}}".
Proof. by vm_compute. Qed.

Example symplectic_reduce_accepts : accepted
  "{'format':'latcert', 'version':1, 'kind':'symplectic-reduce', 'ring':'Z/4', 'problem': {'A':
  [['1','0','0','0'], ['0','2','1','0']], 'layout':'interleaved'}, 'answer': {'factors':
  [{'prime':'2', 'exponent':2, 'basis': [['1','0','0','0'], ['0','1','0','0'], ['0','0','1','0'],
  ['0','0','0','1']], 'reduced': [['1','0','0','0'], ['0','2','1','0']], 'rents': [[1,1]]}]},
  'witness': {'changes': [{'transform': [['1','0'], ['0','1']], 'inverse': [['1','0'],
  ['0','1']]}],
  'primality': [[]]}}".
Proof. by vm_compute. Qed.
