#pragma once

#include "graph/types.h"

namespace antidim {

inline constexpr std::uint8_t kUnreachableByte = 255;

// A view of a square matrix of one-byte distances, whose rows are padded to a multiple of kPadding.
struct ByteRows {
  static constexpr std::size_t kPadding = 64;

  std::uint8_t* bytes;
  std::size_t stride;

  std::uint8_t* operator[](Node node) const { return bytes + node * stride; }
};

}  // namespace antidim
