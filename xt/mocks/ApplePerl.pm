package ApplePerl;

# Makes MakeMaker take this Perl for Apple's own, since macOS 10.14, whose headers are in the SDK:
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
