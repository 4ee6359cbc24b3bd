#pragma once

#include "lab/release.h"
#include "wasm/values.h"

namespace antidim::wasm {

// From the optional `defence`. Without it, nothing is changed.
DefenceSettings defenceFrom(const val& request);

}  // namespace antidim::wasm
