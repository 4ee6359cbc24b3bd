cmake_minimum_required(VERSION 3.20)
project(antidim CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# No fused multiply-add: a seed must give the same result on every processor.
add_compile_options(-Wall -Wextra -Wshadow -ffp-contract=off)

if(EMSCRIPTEN)
  add_compile_options(-O3 -msimd128 -fwasm-exceptions)
else()
  option(ANTIDIM_SANITIZE "Build with ASan and UBSan" ON)
  if(ANTIDIM_SANITIZE)
    add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
  endif()
endif()

file(GLOB core_sources CONFIGURE_DEPENDS cpp/*/*.cpp)
list(FILTER core_sources EXCLUDE REGEX "cpp/wasm/[^/]*$")
add_library(antidim_core STATIC ${core_sources})
target_include_directories(antidim_core PUBLIC cpp)

if(EMSCRIPTEN)
  file(GLOB binding_sources CONFIGURE_DEPENDS cpp/wasm/*.cpp)
  add_executable(antidim ${binding_sources})
  target_link_libraries(antidim PRIVATE antidim_core)
  set_target_properties(antidim PROPERTIES OUTPUT_NAME engine)
  # The engine is part of the page's first download, so files without a hot loop are compiled for size.
  target_compile_options(antidim PRIVATE -Oz)
  set(cold_sources ${core_sources})
  set(hot closure rings spectrum ring_table defence_proof orbits previews splits joint_search target_rules
    target_search twin_search walk set_checker bit_parallel_search breadth_first distance_matrix elimination
    floyd_warshall generators graph layout twins statistics partition active pair_defence small_defence tolerant_search)
  list(JOIN hot "|" hot)
  list(FILTER cold_sources EXCLUDE REGEX "/(${hot})\\.cpp$")
  set_source_files_properties(${cold_sources} PROPERTIES COMPILE_OPTIONS -Os)
  # Flags that Emscripten 3.1.6 and current releases both know. No threads: a static host cannot allow them.
  target_link_options(antidim PRIVATE -O3 -msimd128 -fwasm-exceptions --bind -sMODULARIZE=1 -sEXPORT_ES6=1
    -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH=1 -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sTOTAL_STACK=5MB
    -sINCOMING_MODULE_JS_API=wasmBinary,locateFile)
else()
  find_package(GTest REQUIRED)
  file(GLOB test_sources CONFIGURE_DEPENDS tests/cpp/*.cpp)
  add_executable(antidim_tests ${test_sources})
  target_link_libraries(antidim_tests PRIVATE antidim_core GTest::gtest_main)
  target_precompile_headers(antidim_tests PRIVATE <gtest/gtest.h>)
  enable_testing()
  include(GoogleTest)
  gtest_discover_tests(antidim_tests DISCOVERY_MODE PRE_TEST)
endif()
