/// @file
/// The certificates about submodules of (Z/d)^2n with its symplectic product, as plain data.
#pragma once

#include "latcert/certificate/symplectic/fringes.hpp"
#include "latcert/certificate/symplectic/reduction.hpp"
#include "latcert/certificate/symplectic/submodules.hpp"
