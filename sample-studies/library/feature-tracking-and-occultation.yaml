sextant: 1
title: Feature tracking and occultation
description: Craters by day, and occultations all the way round.
sensors:
  - {name: gyro, type: gyro, basis: assumed, note: A navigation-grade unit, initial-attitude: 0.1 deg, random-walk: 0.005 deg, bias: 0.01 deg/h, mass: {value: 4 kg, basis: assumed}, power: {value: 15 W, basis: assumed}}
  - {name: star tracker, type: star-tracker, basis: assumed, note: A common flight unit, interval: 10 s, noise: 10 arcsec, misalignment: 20 arcsec, mass: {value: 2 kg, basis: assumed}, power: {value: 7 W, basis: assumed}}
  - name: feature camera
    type: feature-camera
    mass: {value: 1.5 kg, basis: assumed, note: Typical of its kind}
    power: {value: 6 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Crouse, Table 3.2
    interval: 10 s
    noise: 0.0002 rad
    azimuth-bias: 0.1 deg
    elevation-bias: 0.1 deg
    misalignment: 0.1 deg
    landmark-bias: {sigma: 20 m, redrawn-on: new-landmark}
    field-of-view: {value: 140 deg, basis: assumed}
    lowest-sun: {value: 10 deg, basis: assumed, note: "With the field of view, this leaves half the orbit dark, as in the thesis"}
  - name: occultation camera
    type: star-occultation
    mass: {value: 1 kg, basis: assumed, note: Typical of its kind}
    power: {value: 3 W, basis: assumed, note: Typical of its kind}
    basis: published
    interval: {value: 10 s, basis: published, note: "Crouse, section 6.3"}
    faintest-star: {value: 5, basis: published, note: "About the thesis's 1,604 stars"}
    horizon-noise: {sigma: 6.5 km, basis: calibrated, note: "As for the star-horizon sensor, where it was chosen for the 3500 km crossover"}
    horizon-bias: {sigma: 1 km, basis: assumed}
