#include "graph/errors.h"

namespace antidim {

void refuse(ErrorCode code) {
  throw InputError(code);
}

void requirePositive(std::size_t count, const char* field) {
  if (count == 0) throw InputError(ErrorCode::kBadCount, {.least = 1, .field = field});
}

void requireAtMost(std::size_t count, std::size_t most, ErrorCode code) {
  requireRange(count, 0, most, code);
}

void requireRange(std::size_t count, std::size_t least, std::size_t most, ErrorCode code) {
  if (count < least || count > most) throw InputError(code, {.count = count, .least = least, .most = most});
}

}  // namespace antidim
