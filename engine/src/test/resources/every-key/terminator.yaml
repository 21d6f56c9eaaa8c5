sextant: 1
title: A low orbit from night into day, with stations that take turns
mission:
  epoch: 2027-03-15T08:00:00 UTC
  trajectory: {type: circular-orbit, altitude: 100 km, inclination: 5 deg}
  target: {type: circular-orbit, altitude: 130 km, inclination: 5 deg, argument-of-latitude: 3 deg}
  end: 2 h
  step: 2 h
suite:
  sensors:
    - {name: a, type: star-landmark, interval: 20 min, noise: 1 mrad, lighting: sunlit}
    - {name: b, type: star-horizon, interval: 20 min, noise: 1 mrad, lighting: sunlit}
    - {name: c, type: feature-camera, interval: 20 min, noise: 1 mrad, lighting: sunlit}
    - {name: d, type: landmark-imager, interval: 20 min, field-of-view: 20 deg, landmarks: 2, noise: 1 px, lighting: sunlit}
    - {name: e, type: optical-tracker, interval: 10 min, noise: 1 mrad, sun-limit-far: 120 deg, sun-limit-near: 60 deg}
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
  - {id: radial, of: dispersion, quantity: position-radial, at: end, unit: m}
