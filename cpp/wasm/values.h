#pragma once

#include <emscripten/val.h>

#include <cmath>
#include <initializer_list>
#include <new>
#include <string>
#include <utility>
#include <vector>

#include "exact/instance.h"
#include "wasm/enums.h"

// Converts between C++ values and the plain JavaScript ones that web/engine describes.
namespace antidim::wasm {

using emscripten::val;

using Fields = std::initializer_list<std::pair<const char*, val>>;
val object(Fields fields);

inline val number(std::size_t value) {
  return val(static_cast<double>(value));
}

// null stands for 0, which C++ uses for "no such number".
val numberOrNull(std::size_t value);

// As a plain Array.
template <class Number>
val numbers(const std::vector<Number>& values) {
  return val::global("Array").call<val>("from", emscripten::typed_memory_view(values.size(), values.data()));
}

// Copies the values into a new Uint32Array.
inline val words(const std::vector<std::uint32_t>& values) {
  return val(emscripten::typed_memory_view(values.size(), values.data())).call<val>("slice");
}

template <class Item, class Convert>
val list(const std::vector<Item>& items, Convert convert) {
  val array = val::array();
  for (const Item& item : items) array.call<void>("push", convert(item));
  return array;
}

template <class Enum>
val enumValue(Enum value) {
  return val(nameOf(value));
}

// Throws InputError unless the field holds the name of an enumerator.
template <class Enum>
Enum enumField(const val& request, const char* field) {
  const val value = request[field];
  std::string choices;
  for (const Enum choice : enumerators<Enum>()) {
    if (value.strictlyEquals(enumValue(choice))) return choice;
    choices.append(choices.empty() ? "" : ", ").append(nameOf(choice));
  }
  throw InputError(ErrorCode::kBadChoice, {.field = field, .choices = choices});
}

val toValue(const Answer& answer);
// As PackedAnswers, whose attackers are bits. Verdicts in a row that have the same set share one array.
val toValue(std::span<const Verdict> verdicts, const BestSets& sets);
// The PackedAnswers for mu >= k, from k = 1 on.
val atLeastValue(Instance& instance);
val toValue(const std::vector<Edge>& edges);
// As its node count and edges.
val toValue(const Graph& graph);
val nodeOrNull(Node node);
// null stands for "unreachable".
val distanceOrNull(Distance distance);

Nodes nodesFrom(const val& array);
Graph graphFrom(const val& request);
Knowledge knowledgeFrom(const val& request);
// Throws InputError, naming `field`, unless the value is a whole number >= `least`. Huge values are clamped.
std::size_t countFrom(const val& value, const char* field, std::size_t least);
// The same for a field of the request.
std::size_t countField(const val& request, const char* field, std::size_t least = 1);
// From the optional `onProgress` and `timeLimit` (seconds).
Monitor monitorFrom(const val& request);

// From the optional `seed`.
std::uint64_t seedFrom(const val& request);
// The distances of `graph`, under its knowledge.
DistanceMatrix distancesFrom(const val& request, Monitor& monitor);

val refusalValue(const InputError& error);

// Returns errors as values, because an exception would reach JavaScript without its details.
template <val (*Operation)(const val&)>
val guarded(const val& request) {
  try {
    return object({{"value", Operation(request)}});
  } catch (const InputError& error) {
    return refusalValue(error);
  } catch (const CheckError&) {
    return object({{"failedCheck", val(true)}});
  } catch (const std::bad_alloc&) {
    return refusalValue(InputError(ErrorCode::kOutOfMemory));
  }
}

}  // namespace antidim::wasm
