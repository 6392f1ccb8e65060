// The further instructions of match.s, for WebAssembly.

#include "vector_wasm.h"

#define S10 R11
#define S11 R12

#define SET(n, r)              I64Const $(n); Set r
#define SUB_ARG(field, r)      Get r; Get ARGS; I32WrapI64; I64Load $(field); I64Sub; Set r
#define ADD_TO_ARG(r, field)   Get ARGS; I32WrapI64; Get ARGS; I32WrapI64; I64Load $(field); Get r; I64Add; I64Store $(field)
#define LOAD_BYTE(p, r)        Get p; I32WrapI64; I64Load8U $0; Set r
#define STORE_INT32(r, p)      Get p; I32WrapI64; Get r; I64Store32 $0
#define SUM32(v, r) \
	Get v; I32x4ExtractLane $0, $0; Get v; I32x4ExtractLane $0, $1; I32Add; \
	Get v; I32x4ExtractLane $0, $2; Get v; I32x4ExtractLane $0, $3; I32Add; \
	I32Add; I64ExtendI32U; Set r

// Comparisons are unsigned.
#define LOWER_TO(a, r)         Get a; Get r; Get a; Get r; I64LtU; Select; Set r
#define IF_LESS(a, b, label)   Get a; Get b; I64LtU; If
#define IF_SET(r, label)       Get r; I32WrapI64; If
#define END_IF(label)          End
