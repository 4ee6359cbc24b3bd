#pragma once

#include <emscripten/val.h>

#include <cmath>
#include <initializer_list>
#include <new>
#include <string>
#include <utility>
#include <vector>

#include "anonymity/spectrum.h"
#include "graph/distance_matrix.h"
#include "wasm/enums.h"

// Between C++ values and the plain JavaScript ones that web/engine describes.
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

// Throws InputError, naming `what`, unless the value is the name of an enumerator.
template <class Enum>
Enum enumFrom(const val& value, const std::string& what) {
  std::string choices;
  for (const Enum choice : enumerators<Enum>()) {
    if (value.strictlyEquals(enumValue(choice))) return choice;
    choices.append(choices.empty() ? "" : ", ").append(nameOf(choice));
  }
  throw InputError(what + " must be one of " + choices + ".");
}

val toValue(const Answer& answer);
// As its answers from k = 1 on.
val toValue(const Spectrum& spectrum);
val toValue(const std::vector<Edge>& edges);
// As its node count and edges.
val toValue(const Graph& graph);
val nodeOrNull(Node node);
// null stands for "unreachable".
val distanceOrNull(Distance distance);

Nodes nodesFrom(const val& array);
Graph graphFrom(const val& request);
Knowledge knowledgeFrom(const val& request);
// Throws InputError, naming `name`, unless the value is a whole number >= `least`. Huge values are clamped.
std::size_t countFrom(const val& value, const std::string& name, std::size_t least = 1);
// From the optional `onProgress` and `timeLimit` (seconds).
Monitor monitorFrom(const val& request);

// From the optional `seed`.
std::uint64_t seedFrom(const val& request);
// The distances of `graph`, under its knowledge.
DistanceMatrix distancesFrom(const val& request, Monitor& monitor);

// An exception must not cross into JavaScript, where it would arrive without its message.
template <val (*Operation)(const val&)>
val guarded(const val& request) {
  try {
    return object({{"value", Operation(request)}});
  } catch (const InputError& error) {
    return object({{"refusal", val(std::string(error.what()))}});
  } catch (const std::bad_alloc&) {
    return object({{"refusal", val("There is not enough memory for a network of this size.")}});
  }
}

}  // namespace antidim::wasm
