package Valgrind;

# The command that runs a program under valgrind, and fails on any memory error or leak.

use strict;
use warnings;

sub command {
    return qw(valgrind --quiet --error-exitcode=99 --leak-check=full --suppressions=xt/valgrind.supp),
      map { "--$_-leak-kinds=definite,indirect" } qw(show errors-for);
}

1;
