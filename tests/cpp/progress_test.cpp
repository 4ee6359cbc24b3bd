#include "exact/guarantee.h"
#include "exact_checks.h"
#include "graph/generators.h"
#include "samples.h"

namespace antidim {
namespace {

using namespace exact_checks;

struct SlicedRun {
  std::vector<Answer> answers{};
  std::size_t rounds = 0;
  // Of the busiest shard in each round, summed: the time on as many cores.
  std::uint64_t work = 0;
};

// Rounds of one slice for each shard, as the workers run them. `sliceOf` gives a slice's work from the round.
// In the first `loneRounds` there is only one shard, as before the helpers start.
SlicedRun inSlices(const Graph& graph, Knowledge knowledge, Effort effort, const std::vector<std::size_t>& expected,
                   const std::function<std::uint64_t(std::size_t round)>& sliceOf, std::size_t loneRounds = 0) {
  const std::size_t shards = effort.shard.count;
  for (SlicedRun run; run.rounds < 2000; ++run.rounds) {
    effort.shard.count = run.rounds < loneRounds ? 1 : shards;
    std::vector<PackedProgress> reports;
    std::uint64_t busiest = 0;
    for (effort.shard.index = 0; effort.shard.index < effort.shard.count; ++effort.shard.index) {
      effort.mostWork = sliceOf(run.rounds);
      Solved result = everyK(graph, knowledge, effort);
      expectHonest(result.answers, expected);
      busiest = std::max(busiest, result.report.work);
      if (result.report.state == SearchState::kSettled) return {result.answers, run.rounds, run.work + busiest};
      reports.push_back(std::move(result.report.progress));
    }
    run.work += busiest;
    effort.earlier = std::move(reports);
  }
  ADD_FAILURE() << "The search stalls.";
  return {};
}

Graph paleyGraph(Node prime) {
  std::vector<Edge> edges;
  for (Node root = 1; root <= prime / 2; ++root) {
    for (Node node = 0; node < prime; ++node) edges.emplace_back(node, (node + root * root) % prime);
  }
  return {prime, edges};
}

TEST(Progress, GivesTheAnswersOfBruteForceHoweverTheSearchIsCutAndSharded) {
  Random random(23);
  std::vector<Graph> graphs = samples::symmetric(60, 13, random);
  while (graphs.size() < 150) graphs.push_back(samples::structured(13, random));
  for (const Graph& graph : graphs) {
    SCOPED_TRACE(samples::describe(graph));
    const Knowledge knowledge = random.chance(0.3) ? Knowledge::kAdjacency : Knowledge::kDistance;
    const std::vector<std::size_t> expected = oracle::bruteForce(oracle::distances(graph, knowledge)).exactly;
    for (Effort effort : kMethods) {
      effort.shard.count = 1 + random.below(3);
      const auto anySlice = [&](std::size_t round) { return random.below(400 + 40 * round); };
      ASSERT_EQ(sizesOf(inSlices(graph, knowledge, effort, expected, anySlice, random.below(6)).answers), expected);
    }
  }
}

// In the cube one first attacker has all the work, so a search that paused only between those would stall.
TEST(Progress, LosesLittleWorkToShortSlicesOfOneLength) {
  for (const Graph& graph : {generate::erdosRenyi(100, 0.5, 1), generate::hypercube(6)}) {
    for (Effort effort : kMethods) {
      effort.pruning.orbits = false;
      const Solved whole = everyK(graph, Knowledge::kDistance, effort);
      const std::vector<std::size_t> expected = sizesOf(whole.answers);
      const auto fortieth = [&](std::size_t) { return whole.report.work / 40; };
      const SlicedRun sliced = inSlices(graph, Knowledge::kDistance, effort, expected, fortieth);
      EXPECT_EQ(sizesOf(sliced.answers), expected);
      EXPECT_GT(sliced.rounds, 10U);
      EXPECT_LT(sliced.work, 2 * whole.report.work);
    }
  }
}

// Only the smallest k stay open for long, and each of their turns is cut short.
TEST(Progress, GoesOnThroughAnyNumberOfSlices) {
  const Graph graph = generate::erdosRenyi(150, 0.5, 2);
  const Effort effort{.useJointSearch = false};
  const Solved whole = everyK(graph, Knowledge::kDistance, effort);
  const std::vector<std::size_t> expected = sizesOf(whole.answers);
  const auto tiny = [&](std::size_t) { return whole.report.work / 300; };
  EXPECT_EQ(sizesOf(inSlices(graph, Knowledge::kDistance, effort, expected, tiny).answers), expected);
}

TEST(Progress, IsFasterInTwoShards) {
  const Graph graph = generate::erdosRenyi(150, 0.5, 2);
  const Solved whole = everyK(graph);
  const auto twentieth = [&](std::size_t) { return whole.report.work / 20; };
  const SlicedRun sharded =
      inSlices(graph, Knowledge::kDistance, {.shard = {.count = 2}}, sizesOf(whole.answers), twentieth);
  EXPECT_LT(3 * sharded.work, 2 * whole.report.work);
}

TEST(Progress, KeepsTheWorkOfALoneShardWhenOthersJoin) {
  const Graph graph = generate::erdosRenyi(100, 0.5, 1);
  for (Effort effort : kMethods) {
    const Solved whole = everyK(graph, Knowledge::kDistance, effort);
    effort.shard.count = 2;
    const auto mostAtFirst = [&](std::size_t round) { return whole.report.work / 20 * (round == 0 ? 16 : 1); };
    const SlicedRun joined = inSlices(graph, Knowledge::kDistance, effort, sizesOf(whole.answers), mostAtFirst, 1);
    EXPECT_LT(5 * joined.work, 6 * whole.report.work);
  }
}

// Which symmetries are found is partly luck, so the work is summed over several graphs.
TEST(Progress, DividesTheJointSearchOfAGraphWhoseNodesAreAllAlike) {
  std::uint64_t alone = 0, sharded = 0;
  for (const Node prime : {197, 229, 241}) {
    const Graph paley = paleyGraph(prime);
    Effort effort{.useTargets = false};
    const Solved whole = everyK(paley, Knowledge::kDistance, effort);
    effort.shard.count = 2;
    const auto ample = [&](std::size_t) { return whole.report.work; };
    alone += whole.report.work;
    sharded += inSlices(paley, Knowledge::kDistance, effort, sizesOf(whole.answers), ample).work;
  }
  EXPECT_LT(4 * sharded, 3 * alone);
}

TEST(Progress, StillUsesTheSymmetriesOfLargeBranchesInShortSlices) {
  const Graph paley = paleyGraph(241);
  const Effort effort{.useTargets = false};
  const Solved whole = everyK(paley, Knowledge::kDistance, effort);
  const auto twentieth = [&](std::size_t) { return whole.report.work / 20; };
  const SlicedRun sliced = inSlices(paley, Knowledge::kDistance, effort, sizesOf(whole.answers), twentieth);
  EXPECT_LT(2 * sliced.work, 3 * whole.report.work);
}

TEST(Progress, CarriesTheGuaranteeOn) {
  const Graph graph = generate::erdosRenyi(50, 0.5, 3);
  Monitor monitor;
  const auto solve = [&](Effort effort) {
    Instance instance(graph, Knowledge::kDistance, monitor);
    return solveAnonymity(instance, 2, monitor, std::move(effort));
  };
  const Guarantee whole = solve({});
  Guarantee sliced = solve({.mostWork = 0});
  for (int round = 0; round < 40 && sliced.worst.status != Status::kOptimal; ++round) {
    EXPECT_LE(sliced.kLowerBound, whole.kLowerBound);
    sliced = solve({.earlier = {sliced.report.progress}, .mostWork = whole.report.work / 10});
  }
  EXPECT_EQ(sliced.worst.status, Status::kOptimal);
  EXPECT_EQ(sliced.kLowerBound, whole.kLowerBound);
}

TEST(Progress, IsRefusedForAnotherGraphOrCutShort) {
  const Graph graph = generate::hypercube(4);
  PackedProgress progress = everyK(graph, Knowledge::kDistance, {.mostWork = 0}).report.progress;
  EXPECT_THROW(everyK(graph, Knowledge::kAdjacency, {.earlier = {progress}}), InputError);
  EXPECT_THROW(everyK(generate::cycle(16), Knowledge::kDistance, {.earlier = {progress}}), InputError);
  progress.pop_back();
  EXPECT_THROW(everyK(graph, Knowledge::kDistance, {.earlier = {progress}}), InputError);
}

}  // namespace
}  // namespace antidim
