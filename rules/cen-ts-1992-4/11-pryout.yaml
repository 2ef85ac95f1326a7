inputs:
  - {id: k8, from: en1992-4, key: fastener.k8, clause: CEN/TS-2 (32)}
