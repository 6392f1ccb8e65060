// The further instructions of match.s, for arm64.

#include "vector_arm64.h"

#define S10 11
#define S11 12

#define SET(n, r)              MOVD $(n), R(r)
#define SUB_ARG(field, r)      ARG(field, SPARE_SCALAR); SUBS R(SPARE_SCALAR), R(r)
#define ADD_TO_ARG(r, field)   ARG(field, SPARE_SCALAR); ADD(r, SPARE_SCALAR); MOVD R(SPARE_SCALAR), (field)(R(ARGS))
#define LOAD_BYTE(p, r)        MOVBU 0(R(p)), R(r)
#define STORE_INT32(r, p)      MOVW R(r), 0(R(p))
#define SUM32(v, r)            SUM_TO_SPARE32(v); FMOVS F(SPARE), R(r)

// Comparisons are unsigned.
#define LOWER_TO(a, r)         CMP R(r), R(a); CSEL LO, R(a), R(r), R(r)
#define IF_LESS(a, b, label)   CMP R(b), R(a); BHS label
#define IF_SET(r, label)       CBZ R(r), label
#define END_IF(label)          label:
