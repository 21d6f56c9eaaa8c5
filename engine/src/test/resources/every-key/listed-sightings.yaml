sextant: 1
title: Sightings and catalogues that are typed out
mission:
  epoch: 2027-03-21T08:00:00 UTC
  end: 30 min
  step: 30 min
  trajectory: {type: state, position: [2400 km, 10 km, 10 km], velocity: [10 m/s, 1400 m/s, 100 m/s]}
  target: {type: circular-orbit, altitude: 700 km, argument-of-latitude: 5 deg, plane: EME2000}
suite:
  sensors:
    - {name: a, type: star-landmark, noise: 0.01 mrad, sightings: [{at: 5 min, star: [0, 0.6, 0.8], landmark: [1737 km, 10 km, 10 km]}]}
    - {name: b, type: star-horizon, noise: 0.01 mrad, sightings: [{at: 6 min, star: [0, 0.6, 0.8]}]}
    - {name: c, type: feature-camera, noise: 0.01 mrad, misalignment: 0 rad, sightings: [{at: 7 min, landmark: [1737 km, 10 km, 10 km]}]}
    - {name: d, type: optical-tracker, noise: 0.1 mrad, sightings: [{at: 8 min}]}
    - {name: e, type: rendezvous-radar, range-noise: 9 m, sightings: [{at: 9 min}]}
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
  - {id: radial, of: dispersion, quantity: position-radial, at: end, unit: m}
