sextant: 1
title: Altair cruise budget
description: A crew that sleeps 8 hours in 24, and Gates errors for each of two engines.
initial:
  knowledge: {position: [100 m, 100 m, 100 m], velocity: [0.1 m/s, 0.1 m/s, 0.1 m/s], basis: assumed}
disturbances:
  - name: crew awake
    type: held-noise
    basis: published
    note: Ely, Heyne and Riedel, Table 5
    sigma: 1.72467e-7 km/s^2
    held-for: 60 s
    during: {value: start - 8 h to start + 8 h, basis: assumed}
    repeats-every: 24 h
  - name: crew asleep
    type: held-noise
    basis: published
    note: Ely, Heyne and Riedel, Table 5
    sigma: 1.72467e-8 km/s^2
    held-for: 60 s
    during: {value: start + 8 h to start + 16 h, basis: assumed}
    repeats-every: 24 h
engines:
  - {name: auxiliary, fixed-magnitude: 10 mm/s, scale-factor: 0.1 %, fixed-pointing: 6 mm/s, pointing: 0.003 rad, basis: published, note: "Ely, Heyne and Riedel, Table 5"}
  - {name: departure stage, fixed-magnitude: 30 mm/s, scale-factor: 0.05 %, fixed-pointing: 10 mm/s, pointing: 0.003 rad, basis: published, note: "Ely, Heyne and Riedel, Table 5"}
