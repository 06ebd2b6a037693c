package ApplePerl;

# Makes MakeMaker treat this Perl as Apple's system Perl, whose headers have been in the SDK since macOS 10.14:
#
#     perl -Ixt/mocks -MApplePerl Makefile.PL

use strict;
use warnings;

use Config;

( tied %Config )->{osvers} = '20.6.0';
{
    local $^O = 'darwin';
    local $^X = '/usr/bin/perl';
    require ExtUtils::MakeMaker;
}

1;
