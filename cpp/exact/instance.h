#pragma once

#include "anonymity/classes.h"
#include "anonymity/spectrum.h"

namespace antidim {

// A graph with all that the exact searches start from. Its best sets improve as they run.
struct Instance {
  // Needs n >= 2. Runs to its end whatever the monitor's time limit.
  Instance(Graph network, Knowledge known, Monitor& monitor)
      : graph(std::move(network)),
        knowledge(known),
        distances(graph, knowledge, monitor),
        spectrum(atLeastSpectrum(graph, distances, monitor)) {}

  Graph graph;
  Knowledge knowledge;
  DistanceMatrix distances;
  Spectrum spectrum;
};

}  // namespace antidim
