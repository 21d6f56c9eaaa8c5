sextant: 1
title: Lunar module budget
description: The errors at ascent injection, and those of the inertial platform at burns, aligned for the radar.
initial:
  knowledge:
    basis: assumed
    position: {value: [2136 ft, 2136 ft, 2136 ft], basis: published, note: "3,700 ft RSS in Figure 4 of Suddath, Kidd and Reinhold; equal axes are assumed"}
    velocity: [2 ft/s, 2 ft/s, 2 ft/s]
target:
  basis: assumed
  position: [1000 ft, 1000 ft, 1000 ft]
  velocity: [1 ft/s, 1 ft/s, 1 ft/s]
  updates: {value: considered, basis: published, note: "Suddath, Kidd and Reinhold, appendix"}
  estimated-state: {value: relative, basis: published, note: "Suddath, Kidd and Reinhold, appendix"}
disturbances:
  - {name: process noise, type: white-noise, density: 0 m^2/s^3, basis: assumed, note: None is modelled}
engines:
  - name: platform
    basis: published
    note: Suddath, Kidd and Reinhold, inertial platform errors
    acceleration: {value: 0.6 ft/s^2, basis: assumed}
    accelerometer-bias: 0.00656 ft/s^2
    scale-factor: 100 ppm
    pointing: 1 mrad
