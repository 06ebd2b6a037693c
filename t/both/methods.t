# Each class defines only its methods, because a subclass would also inherit any helper sub.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(manual_section terminfo);
use Term::Cap::Terminfo;
use Test::More;

# Returns the names in the headings of a manual's METHODS section.
sub documented {
    my ($file) = @_;
    return map { split /, / } manual_section( $file, 'METHODS' ) =~ /^=head2 (.*)/mg;
}

sub subs_in {
    my ( $class, $stash ) = @_;
    return [ sort grep { defined &{"${class}::$_"} } keys %{$stash} ];
}

subtest 'the subs in each class' => sub {
    my %is_expected = map { $_ => 1 } documented('Term/Cap.pm'), qw(carp croak termcap_path);
    is_deeply subs_in( 'Term::Cap', \%Term::Cap:: ), [ sort keys %is_expected ],
      'Term::Cap defines exactly its documented methods, and carp, croak and termcap_path';
    is_deeply subs_in( 'Term::Cap::Terminfo', \%Term::Cap::Terminfo:: ),
      [ sort { $a cmp $b } documented('Term/Cap/Terminfo.pm') ],
      'Term::Cap::Terminfo defines exactly its documented methods';
    is_deeply [ @Term::Cap::ISA, @Term::Cap::Terminfo::ISA ], [],
      'neither Term::Cap nor Term::Cap::Terminfo has a parent class';
    done_testing;
};

{

    package Widget;
    sub _print { return 'the widget prints' }    ## no critic (ProhibitUnusedPrivateSubroutines)

    package Screen;                              ## no critic (ProhibitMultiplePackages)
    use parent -norequire, qw(Term::Cap::Terminfo Widget);
    sub draw { my ( $self, $method, @arguments ) = @_; return $self->$method(@arguments) }
}

subtest 'a subclass' => sub {
    my $screen = bless terminfo( cup => '%p1%d' ), 'Screen';
    is $screen->draw('_print'), 'the widget prints',
      "Term::Cap::Terminfo does not shadow a private method of a subclass's other parent";

    for my $call (
        [ new        => 'none' ],
        [ tparm      => 'cup',    'x' ],
        [ tputs      => 'STDOUT', 'cup' ],
        [ size       => [] ],
        [ foreground => 'x' ]
      )
    {
        like eval { ( $call->[0] eq 'new' ? 'Screen' : $screen )->draw( @{$call} ) } // $@,
          qr/ at \Q$0\E line ${\ ( __LINE__ - 1 ) }\b/,
          "a croak from $call->[0] names the line that called the subclass";
    }
    done_testing;
};

done_testing;
