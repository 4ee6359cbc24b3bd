#pragma once

#include <cstdint>
#include <cstring>

namespace antidim {

// Vector extensions: one kernel builds to SIMD128 under Emscripten, and natively for the sanitizers.
using Bits128 = std::uint64_t __attribute__((vector_size(16)));
using Bytes128 = std::uint8_t __attribute__((vector_size(16)));

inline constexpr unsigned kByteLanes = sizeof(Bytes128);

// The minimum in each lane.
template <class Vector>
Vector lesser(Vector first, Vector second) {
  return first < second ? first : second;
}

inline bool anySet(Bits128 bits) {
  return (bits[0] | bits[1]) != 0;
}

template <class Vector = Bits128>
Vector loadVector(const void* address) {
  Vector vector;
  std::memcpy(&vector, address, sizeof vector);
  return vector;
}

template <class Vector>
void storeVector(void* address, Vector vector) {
  std::memcpy(address, &vector, sizeof vector);
}

}  // namespace antidim
