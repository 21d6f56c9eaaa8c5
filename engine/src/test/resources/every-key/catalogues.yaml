sextant: 1
title: Stars and landmarks of the team's own
mission:
  epoch: 2027-03-21T08:00:00 UTC
  end: 30 min
  step: 30 min
  trajectory: {type: state, position: [2400 km, 10 km, 10 km], velocity: [10 m/s, 1400 m/s, 100 m/s]}
suite:
  sensors:
    - {name: a, type: star-landmark, interval: 10 min, noise: 0.01 mrad, star-catalogue: [{right-ascension: 90 deg, declination: 20 deg, magnitude: 2}], landmark-catalogue: [{name: mark, latitude: 1 deg, longitude: 180 deg}, {name: other, latitude: 1 deg, longitude: 0 deg}], lighting: ignored}
    - {name: b, type: star-horizon, interval: 10 min, noise: 0.01 mrad, lighting: ignored, star-catalogue: [{right-ascension: 90 deg, declination: 20 deg, magnitude: 2}]}
    - {name: c, type: feature-camera, interval: 10 min, noise: 0.01 mrad, misalignment: 0 rad, landmark-catalogue: [{name: mark, latitude: 1 deg, longitude: 180 deg}, {name: other, latitude: 1 deg, longitude: 0 deg}], lighting: ignored}
    - {name: d, type: star-occultation, interval: 10 min, horizon-noise: 50 m, star-catalogue: [{right-ascension: 250 deg, declination: 5 deg, magnitude: 2}]}
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
  - {id: radial, of: dispersion, quantity: position-radial, at: end, unit: m}
