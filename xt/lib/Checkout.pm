package Checkout;

# A fresh copy of the distribution's files, outside this checkout.

use strict;
use warnings;

use ExtUtils::Manifest qw(manicopy maniread);
use Oracles            qw(output_of scratch);

# Returns the path of the copy, which is a git repository. The path has a space.
sub copy {
    my $folder = scratch() . '/a checkout';
    local $ExtUtils::Manifest::Verbose = 0;    ## no critic (ProhibitPackageVars)
    manicopy( { %{ maniread() }, '.gitignore' => q{} }, $folder, 'cp' );
    my @git = ( qw(git -c user.name=test -c user.email=test@test.invalid -C), $folder );
    output_of( @git, @{$_} ) for [qw(init --quiet)], [qw(add --all)], [qw(commit --quiet --message copy)];
    return $folder;
}

1;
