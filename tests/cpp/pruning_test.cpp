#include "exact/pruning.h"

#include <ostream>

#include "exact_checks.h"
#include "graph/generators.h"
#include "samples.h"

namespace antidim {
namespace {

using namespace exact_checks;

struct Rule {
  const char* name;
  bool Pruning::*isOn;
  bool byJointSearch;
  // The rule saves work here, which shows that its switch reaches it.
  Graph (*showcase)();
};

void PrintTo(const Rule& rule, std::ostream* out) {
  *out << rule.name;
}

Graph sparse() {
  return generate::barabasiAlbert(40, 3, 1);
}
Graph dense() {
  return generate::erdosRenyi(40, 0.5, 1);
}
Graph twinRich() {
  return generate::completeBipartite(7, 6);
}
Graph torus() {
  return generate::torus(7, 7);
}
Graph cube() {
  return generate::hypercube(5);
}

const std::array kRules{
    Rule{"Chains", &Pruning::chains, false, sparse},
    Rule{"SplitSizes", &Pruning::splitSizes, false, dense},
    Rule{"DeadEnds", &Pruning::deadEnds, false, torus},
    Rule{"Avalanches", &Pruning::avalanches, false, sparse},
    Rule{"SmallClasses", &Pruning::smallClasses, false, sparse},
    Rule{"QuietBlocks", &Pruning::quietBlocks, false, twinRich},
    Rule{"Twins", &Pruning::twins, false, twinRich},
    Rule{"Orbits", &Pruning::orbits, false, cube},
    Rule{"TwinsInTheJointSearch", &Pruning::twins, true, twinRich},
    Rule{"OrbitsInTheJointSearch", &Pruning::orbits, true, cube},
    Rule{"Ceilings", &Pruning::ceilings, true, dense},
};

class OneRule : public testing::TestWithParam<Rule> {
 protected:
  static Effort effortWith(bool isOn) {
    Effort effort{.pruning = Pruning::none(),
                  .useTargets = !GetParam().byJointSearch,
                  .useJointSearch = GetParam().byJointSearch};
    effort.pruning.*GetParam().isOn = isOn;
    effort.pruning.largeTarget = 0;
    return effort;
  }
};

TEST_P(OneRule, LosesNoAnswer) {
  Random random(5);
  std::vector<Graph> graphs = samples::symmetric(40, 11, random);
  while (graphs.size() < 120) graphs.push_back(samples::structured(11, random));
  for (const Graph& graph : graphs) {
    const Knowledge knowledge = random.chance(0.3) ? Knowledge::kAdjacency : Knowledge::kDistance;
    ASSERT_EQ(sizesOf(everyK(graph, knowledge, effortWith(true)).answers),
              oracle::bruteForce(oracle::distances(graph, knowledge)).exactly)
        << samples::describe(graph);
  }
}

TEST_P(OneRule, SavesWork) {
  const Graph graph = GetParam().showcase();
  const Solved with = everyK(graph, Knowledge::kDistance, effortWith(true));
  const Solved without = everyK(graph, Knowledge::kDistance, effortWith(false));
  EXPECT_EQ(sizesOf(with.answers), sizesOf(without.answers));
  EXPECT_LT(with.report.work, without.report.work);
}

INSTANTIATE_TEST_SUITE_P(Pruning, OneRule, testing::ValuesIn(kRules), testing::PrintToStringParamName());

}  // namespace
}  // namespace antidim
