sextant: 1
title: A landing, for every sensor of one
mission:
  epoch: 2027-03-21T08:00:00 UTC
  end: 40 s
  step: 40 s
  trajectory:
    type: powered-descent
    latitude: 10 deg
    longitude: 20 deg
    knots: [{at: 0 s, speed: 150 m/s, altitude: 3 km}, {at: 60 s, speed: 0 m/s, altitude: 0 m}]
  passes: [{name: pass, type: window, from: 2 s, length: 30 s}]
suite:
  sensors:
    - {name: unit, type: accelerometers, bias: 3000 ug, scale-factor: 1 %, misalignment: 10 mrad, attitude: 10 mrad,
       during: 5 s to end, fails-at: 20 s, once-failed: 1 %}
    - {name: doppler, type: velocimeter, interval: 10 s, noise: 0.2 m/s, bias: 0.3 m/s}
    - {name: gyro, type: gyro, initial-attitude: 1 mrad, fails-at: 10 s, once-failed: 1 deg}
    - {name: camera, type: landmark-imager, interval: 10 s, field-of-view: 20 deg, landmarks: 3, noise: 1 px}
    - {name: radar, type: altimeter, interval: 10 s, noise: 1 %, bias: 30 m}
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
  thrust-error: 1 %
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
  - {id: radial, of: dispersion, quantity: position-radial, at: end, unit: m}
