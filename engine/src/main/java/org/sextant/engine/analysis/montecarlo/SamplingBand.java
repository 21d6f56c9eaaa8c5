package org.sextant.engine.analysis.montecarlo;

/** What the samples give for a metric, and the range in which sampling error alone would leave it. In SI units. */
record SamplingBand(double sampled, double low, double high) {}
