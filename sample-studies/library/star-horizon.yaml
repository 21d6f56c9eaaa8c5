sextant: 1
title: Star-horizon
description: The heights of two stars above the Moon's limb, with the star camera of Crouse's thesis.
sensors:
  - name: camera
    type: star-horizon
    mass: {value: 3 kg, basis: assumed, note: Typical of its kind}
    power: {value: 8 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Crouse, Table 3.3
    interval: {value: 100 s, note: "Crouse, section 5.3"}
    stars: {value: 2, note: "Crouse, section 5.2"}
    noise: 3.35 arcsec
    camera-bias: 5 arcsec
    horizon-noise: {sigma: 6.5 km, basis: calibrated, note: Chosen for the crossover at 3500 km in Crouse's Figure 5.8}
    horizon-bias: {sigma: 1 km, basis: assumed}
    lighting: {value: ignored, note: "Crouse applies no lighting limit in Figure 5.8"}
