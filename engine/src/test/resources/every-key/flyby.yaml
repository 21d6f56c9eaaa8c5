sextant: 1
title: Events and aims of a lunar flyby
mission:
  epoch: 2027-03-21T08:00:00 UTC
  gravity: {third-bodies: "yes"}
  trajectory: {type: state, position: [-9000 km, 4500 km, 100 km], velocity: [1500 m/s, 0 m/s, 0 m/s]}
  end: 3 h
  step: 3 h
  events:
    - {name: mark, type: time, at: 50 min}
    - {name: closest, type: periapsis}
    - {name: low, type: altitude, altitude: 4000 km}
  burns:
    - {name: first, at: 10 min, aim: {type: b-plane, at: closest}}
    - {name: second, at: 30 min, aim: {type: periapsis-radius, at: closest}}
    - {name: third, at: mark, aim: {type: entry, at: low, body: moon}}
  passes: [{name: passes, type: before-events, length: 4 min, ends-before: 1 min, longest-gap: 15 min}]
suite:
  sensors: [{name: camera, type: star-horizon, interval: 2 min, noise: 0.01 mrad, lighting: ignored}]
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
metrics:
  - {id: miss, of: dispersion, quantity: position-radial, at: closest, unit: m, body: moon}
  - {id: angle, of: dispersion, quantity: entry-flight-path-angle, at: low, taken-at: crossing}
  - {id: total, of: delta-v, quantity: total}
