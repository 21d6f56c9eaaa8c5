sextant: 1
title: Attitude error or misalignment?
question: For the same angular error, does the feature camera or the star-landmark sensor navigate better?
description: >-
  Figure 5.17 of Crouse's thesis. The feature camera depends on the vehicle's attitude, and the star-landmark sensor on
  the alignment of its two cameras. As in the thesis, the filter allows for that one error but never estimates it. The
  thesis gives the curves but no values.

mission: library/polar-lunar-orbit.yaml
budget: library/lunar-orbit-budget.yaml

factors:
  - name: sensor
    sets: suite
    levels:
      feature-tracking:
        sensors:
          - {name: gyro, type: gyro, basis: published, note: "Crouse, section 5.4.1", initial-attitude: 0.1 deg, random-walk: {value: 0 deg, basis: assumed}, filter: considered}
          - name: feature camera
            type: feature-camera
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
      star-landmark:
        sensors:
          - name: star camera
            type: star-landmark
            basis: published
            note: Crouse, Table 3.3
            interval: 10 s
            noise: 3.35 arcsec
            camera-bias: 5 arcsec
            misalignment: {sigma: 0.1 deg, filter: considered}
            direction-bias: 0.1 deg
            landmark-bias: {sigma: 20 m, redrawn-on: new-landmark}
            field-of-view: {value: 140 deg, basis: assumed}
            lowest-sun: {value: 10 deg, basis: assumed, note: "With the field of view, this leaves half the orbit dark, as in the thesis"}
  - name: angular error
    sets: [suite.sensors.gyro.initial-attitude, suite.sensors.star camera.misalignment]
    basis: assumed
    levels: [0.001 deg, 0.01 deg, 0.03 deg, 0.1 deg, 0.3 deg]

metrics:
  - {id: daylight-position-error, title: Position error in daylight, of: navigation-error, quantity: position-rss, mean-over: 2.15 rev to 2.4 rev, unit: m}
findings:
  - {id: crossover-error, crossover-of: sensor, along: angular error, metric: daylight-position-error}
