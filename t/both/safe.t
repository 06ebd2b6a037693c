# Method calls inside a Safe compartment, where Term::Cap's subs cannot be looked up by their package name.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use Carp    ();
use Fixture qw(object terminfo);
use Safe;
use Test::More;

open my $memory, '>', \my $printed or die "Cannot open a string: $!\n";    ## no critic (RequireBriefOpen)
my $compartment = Safe->new;
${ $compartment->varglob('t') }      = object( _md => '1B', _cm => '%d,%d', _2 => 1 );
${ $compartment->varglob('ti') }     = terminfo( tsl => '<%p1%s>', flash => 'a$<1/>b', colors => 8, setaf => 'F%p1%d' );
${ $compartment->varglob('handle') } = $memory;
${ $compartment->varglob('two') }    = Actor->new( sub { '2' } );

my %results = (
    q{$t->Tputs('md')}                     => 'B.',
    q{$t->Tputs( 'md', 1, $handle )}       => 'B.',
    q{$t->Tgoto( 'cm', $two, 1, $handle )} => '1,2',
    q{$t->Tpad( $two, 1 )}                 => q{..},
    q{$t->Tputs( 'cm', $two )}             => '%d,%d',
    q{$t->Trequire($two)}                  => 0,
    q{$ti->tparm( 'tsl', $two )}           => '<2>',
    q{$t->Trequire('md')}                  => 0,
    q{$ti->foreground('#ff0000')}          => 'F1',
    q{$ti->num_by_varname('max_colors')}   => 8,
    q{$ti->tputs( *$handle, 'flash' )}     => 1,
);
is $compartment->reval($_) // $@, $results{$_}, "$_ works inside a Safe compartment" for sort keys %results;
is $printed,                      '1,2B.ab',    'output printed inside a Safe compartment reaches the handle';

done_testing;
