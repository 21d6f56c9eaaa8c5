package org.sextant.engine.montecarlo;

/** What the samples give for a metric, and the range in which sampling error alone would leave it. In SI units. */
record Band(double sampled, double low, double high) {}
