sextant: 1
title: Altair descent suite
description: Accelerometers, the radar's altimeter and velocimeter, and the wide camera on the coarse map and then the fine one.
sensors:
  - name: accelerometers
    type: accelerometers
    mass: {value: 4 kg, basis: assumed, note: Typical of its kind}
    power: {value: 15 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Ely, Heyne and Riedel, Table 4
    bias: {sigma: 30 µg, process: gauss-markov, time-constant: 2 h}
    scale-factor: {sigma: 150 ppm, process: gauss-markov, time-constant: 2 h}
    misalignment: {sigma: 20 arcsec, process: gauss-markov, time-constant: 2 h}
    attitude: {sigma: 1.3 mrad, process: gauss-markov, time-constant: 5 s}
    random-walk: 1.3e-5 m/s
  - name: altimeter
    type: altimeter
    mass: {value: 4 kg, basis: assumed, note: Typical of its kind}
    power: {value: 25 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Ely, Heyne and Riedel, Table 3
    interval: 0.05 s
    during: PDI to touchdown - 10 s
    noise: 2 %
    bias: {sigma: 0.1 m, process: gauss-markov, time-constant: 100 s}
    scale-factor: {sigma: 0.1 %, process: gauss-markov, time-constant: 100 s}
    terrain: {sigma: 36 m, process: ground-distance, correlation-distance: 40 m}
  - name: velocimeter
    type: velocimeter
    mass: {value: 9 kg, basis: assumed, note: Typical of its kind}
    power: {value: 60 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Ely, Heyne and Riedel, Table 3
    interval: 0.05 s
    during: PDI to touchdown - 10 s
    noise: 0.16 m/s
    bias: {sigma: 0.01 m/s, process: gauss-markov, time-constant: 100 s}
    scale-factor: {sigma: 0.13 %, process: gauss-markov, time-constant: 100 s}
  - name: camera
    type: landmark-imager
    mass: {value: 1.5 kg, basis: assumed, note: Typical of its kind}
    power: {value: 6 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Ely, Heyne and Riedel, Table 2
    interval: 5 s
    during: PDI to fine map
    field-of-view: 20 deg
    pixels: {value: 1024, basis: assumed}
    landmarks: {value: 15, basis: assumed, note: The study has 10 to 20}
    lighting: ignored
    noise: 0.1 px
    map-resolution: 25 m
    map-tie: {sigma: 150 m, process: ground-distance, correlation-distance: 5 km}
    pointing: 1.3 mrad
  - name: camera on the fine map
    type: landmark-imager
    mass: {value: 1.5 kg, basis: assumed, note: Typical of its kind}
    power: {value: 6 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Ely, Heyne and Riedel, Table 2
    interval: 5 s
    during: fine map to pitch-up
    field-of-view: 20 deg
    pixels: {value: 1024, basis: assumed}
    landmarks: {value: 15, basis: assumed, note: The study has 10 to 20}
    lighting: ignored
    noise: 0.1 px
    map-resolution: 2.5 m
    map-tie: {sigma: 2.5 m, process: white}
    pointing: 1.3 mrad
  - name: camera on the site
    type: landmark-imager
    mass: {value: 1.5 kg, basis: assumed, note: Typical of its kind}
    power: {value: 6 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Ely, Heyne and Riedel, Table 2
    interval: 5 s
    during: pitch-up to touchdown - 10 s
    field-of-view: 20 deg
    pixels: {value: 1024, basis: assumed}
    landmarks: {value: 15, basis: assumed, note: The study has 10 to 20}
    lighting: ignored
    noise: 0.1 px
    map-resolution: 2.5 m
    map-tie: {sigma: 2.5 m, process: white}
    pointing: 1.3 mrad
    aimed-at: touchdown
