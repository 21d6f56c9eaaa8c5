sextant: 1
title: Star occultation
description: The times at which stars rise and set behind the Moon, by day and by night.
sensors:
  - name: occultation camera
    type: star-occultation
    mass: {value: 1 kg, basis: assumed, note: Typical of its kind}
    power: {value: 3 W, basis: assumed, note: Typical of its kind}
    basis: published
    interval: {value: 10 s, basis: published, note: "Crouse, section 6.3"}
    faintest-star: {value: 5, basis: published, note: "About the thesis's 1,604 stars"}
    horizon-noise: {sigma: 6.5 km, basis: calibrated, note: "As for the star-horizon sensor, where it was chosen for the 3500 km crossover"}
    horizon-bias: {sigma: 1 km, basis: assumed}
