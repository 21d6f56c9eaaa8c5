sextant: 1
title: A budget
basis: assumed
initial:
  knowledge: {position: [13 m, 200 m, 100 m], velocity: [0.1 m/s, 0.1 m/s, 0.1 m/s]}
disturbances:
  - {name: vent, type: white-noise, density: 1e-7 m^2/s^3}
