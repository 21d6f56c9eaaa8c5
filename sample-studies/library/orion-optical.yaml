sextant: 1
title: Orion optical navigation camera
description: The centroid and diameter of the Moon or the Earth, once a minute, as in Zanetti and D'Souza's analysis of EM-1.
sensors:
  - name: camera
    type: planet-disc
    mass: {value: 1 kg, basis: assumed, note: Typical of its kind}
    power: {value: 4 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Zanetti and D'Souza, Tables 4 and 5
    interval: 60 s
    focal-length: 16 mm
    pixel-pitch: 2.2 µm
    centroid-noise: 0.14 px
    diameter-noise: 0.14 px
    centroid-bias: {sigma: 0.07 px, process: gauss-markov, time-constant: 4 h}
    diameter-bias:
      sigma: 0.07 px
      process: gauss-markov
      time-constant: {value: 4 h, basis: assumed, note: As for the centroid}
    misalignment: {sigma: 15 arcsec, process: gauss-markov, time-constant: 60 s}
    pointing-noise:
      sigma: 160 arcsec
      basis: calibrated
      note: Chosen for 0.256 deg of entry flight-path angle with 1 h passes
    moon-within: {value: 200000 km, basis: assumed}
