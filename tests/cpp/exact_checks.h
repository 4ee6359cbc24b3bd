#pragma once

#include <gtest/gtest.h>

#include <array>

#include "exact/exactly.h"
#include "oracle.h"

namespace antidim::exact_checks {

// Both together, and each alone.
inline const std::array kMethods{Effort{}, Effort{.useJointSearch = false}, Effort{.useTargets = false}};

// An ExactResult with the attackers of each verdict.
struct Solved {
  std::vector<Answer> answers;
  SearchReport report;
};

inline Solved solve(Instance& instance, const ExactRequest& request) {
  Monitor monitor;
  ExactResult result = solveExactly(instance, request, monitor);
  Solved solved{{}, std::move(result.report)};
  for (const Verdict& verdict : result.verdicts) solved.answers.push_back(instance.spectrum.sets.answer(verdict));
  return solved;
}

// On a new instance, as a new worker would have.
inline Solved everyK(const Graph& graph, Knowledge knowledge = Knowledge::kDistance, Effort effort = {}) {
  Monitor monitor;
  Instance instance(graph, knowledge, monitor);
  return solve(instance, {.ks = instance.spectrum.everyK(), .effort = std::move(effort)});
}

// Expects all answers to be proved. 0 stands for "none".
inline std::vector<std::size_t> sizesOf(const std::vector<Answer>& answers) {
  std::vector<std::size_t> sizes;
  for (const Answer& answer : answers) {
    EXPECT_EQ(answer.status, answer.attackers.empty() ? Status::kNone : Status::kOptimal);
    EXPECT_EQ(answer.lowerBound, answer.attackers.size());
    sizes.push_back(answer.attackers.size());
  }
  return sizes;
}

inline void expectTrueSets(const oracle::Table& table, const std::vector<Answer>& answers) {
  for (std::size_t k = 1; k <= answers.size(); ++k) {
    if (answers[k - 1].attackers.empty()) continue;
    EXPECT_EQ(oracle::mu(table, answers[k - 1].attackers), k);
  }
}

// No answer, proved or not, says anything that the right `sizes` contradict.
inline void expectHonest(const std::vector<Answer>& answers, const std::vector<std::size_t>& sizes) {
  ASSERT_EQ(answers.size(), sizes.size());
  for (std::size_t index = 0; index < sizes.size(); ++index) {
    const Answer& answer = answers[index];
    EXPECT_TRUE(sizes[index] == 0 || answer.lowerBound <= sizes[index]) << "k = " << index + 1;
    EXPECT_TRUE(answer.status != Status::kOptimal || answer.attackers.size() == sizes[index]) << "k = " << index + 1;
    EXPECT_TRUE(answer.status != Status::kNone || sizes[index] == 0) << "k = " << index + 1;
  }
}

}  // namespace antidim::exact_checks
