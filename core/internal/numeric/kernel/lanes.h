// What the kernels that give each pixel or point a lane start with.

#include "textflag.h"
#ifdef GOARCH_wasm
#include "lanes_wasm.h"
#endif
#ifdef GOARCH_amd64
#include "lanes_amd64.h"
#endif
#ifdef GOARCH_arm64
#include "lanes_arm64.h"
#endif

// LENGTH is the offset of a slice's length.
#define LENGTH 8

// PARAM puts the low 32 bits of an argument in every lane.
#define PARAM(field, v) LOAD_SPLAT32(field, ARGS, v)
