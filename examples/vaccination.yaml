# SIRS with vaccination: susceptible people are vaccinated at nu_h a day, and are then immune for life.
name: vaccination
hosts: [S_h, V_h, I_h, R_h]
vectors: [S_v, I_v]
infected: [I_h, I_v]
flows:
  - {source: S_h, target: V_h, rate: nu_h}
  - {source: S_h, target: I_h, rate: force_h}
  - {source: I_h, target: R_h, rate: gamma_h}
  - {source: R_h, target: S_h, rate: theta_h}
  - {source: S_v, target: I_v, rate: force_v}
