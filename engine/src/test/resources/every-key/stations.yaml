sextant: 1
title: A low Earth orbit over stations that take turns, by night
mission:
  epoch: 2027-03-21T08:00:00 UTC
  end: 30 min
  step: 30 min
  trajectory: {type: circular-orbit, centre: earth, altitude: 2000 km, inclination: 5 deg}
  gravity: {earth-harmonics: J2}
  passes: [{name: passes, type: window, from: 0 min, length: 9 min, repeats-every: 10 min}]
suite:
  sensors:
    - name: ground
      type: ground-network
      interval: 2 min
      handover: 3 min
      range-noise: 2 m
      ionosphere: 9 m
      stations:
        - {name: west, latitude: 1 deg, longitude: 60 deg}
        - {name: east, latitude: 1 deg, longitude: 105 deg}
        - {name: far, latitude: 1 deg, longitude: 150 deg}
budget:
  initial: {knowledge: {position: [30 m, 40 m, 50 m], velocity: [3 cm/s, 4 cm/s, 5 cm/s]}}
metrics:
  - {id: error, of: navigation-error, quantity: position-rss, at: end, unit: m}
  - {id: radial, of: dispersion, quantity: position-radial, at: end, unit: m}
